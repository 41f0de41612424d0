CREATE (:_Step {domain: $domain, at: $at, body: $body, name: 'step', uri: 'urn:ontorec:step'})
