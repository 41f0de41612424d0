MATCH (load:_Load {domain: $domain})
DELETE load
