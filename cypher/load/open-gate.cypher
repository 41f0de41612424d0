// Waits for the domain's lock, which a load holds until its commit is complete or undone.
// Anyone may run it: a reader does when it finds the gate shut. After a failed first load, the gate goes.
MERGE (domain:Domain {_domain: $domain})
SET domain._lock = true
REMOVE domain._lock
WITH domain WHERE NOT EXISTS { (:_Load {domain: $domain, isTorn: true}) }
MERGE (gate:Gate {_gate: $domain})
SET gate.serving = domain.sequence
WITH domain, gate WHERE domain.sequence IS NULL
DELETE domain, gate
