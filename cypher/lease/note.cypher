MATCH (load:_Load {domain: $domain})
SET load += $notes
