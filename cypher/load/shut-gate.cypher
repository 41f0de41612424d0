// Runs beside the load's transaction, just before that commits. Readers trust nothing until the gate opens.
MERGE (gate:Gate {_gate: $domain})
SET gate.serving = null, gate.name = $domain + ' gate', gate.uri = 'urn:ontorec:gate:' + $domain
