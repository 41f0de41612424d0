// A retired node has no hash.
MATCH (node:Ontorec {domain: $domain})
RETURN collect([node._key, node._hash, elementId(node)]) AS nodes
