MATCH (step:_Step {domain: $domain, at: $at})
RETURN step.body AS body
