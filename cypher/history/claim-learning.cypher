// Follows history/lock. The server's clock decides, so replicas need not agree on the time.
WHERE history._learner = $owner OR history._lease <= timestamp()
SET history._learner = $owner, history._lease = timestamp() + $leaseMs
RETURN true AS claimed
