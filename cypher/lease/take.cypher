// Under the domain's lock. The server's clock decides, so processes need not agree on the time.
MERGE (load:_Load {domain: $domain})
ON CREATE SET load.name = $domain + ' load', load.uri = 'urn:ontorec:load:' + $domain, load.isTorn = false, load.next = 0
SET load.owner = $owner, load.until = timestamp() + $leaseMs
