// Starts each transaction of a large load. It gives no row if another process has taken the lease.
MATCH (domain:Domain {_domain: $domain})
SET domain._lock = true
REMOVE domain._lock
WITH domain
MATCH (load:_Load {domain: $domain, owner: $owner})
SET load.until = timestamp() + $leaseMs
RETURN load.next AS next
