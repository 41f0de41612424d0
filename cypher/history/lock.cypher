// Starts every write to a history. The domain's History node keeps the counts, and its lock makes the writes take turns.
MERGE (history:History {_history: $domain})
ON CREATE SET history.domain = $domain, history.name = $domain + ' history', history.uri = 'urn:ontorec:history:' + $domain,
  history.changes = 0, history.erasures = 0, history.users = 0, history.version = 0, history._lease = 0
SET history._lock = true
REMOVE history._lock
WITH history
