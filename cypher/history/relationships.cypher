// A page of items, retired ones too, each with the links that format 1 gave it.
MATCH (item:Ontorec) USING INDEX SEEK item:Ontorec(_key) WHERE item._key > $after AND item._key < $end
WITH item ORDER BY item._key LIMIT $limit
RETURN collect([item._key, item.id, COLLECT {
  MATCH (item)-[link:NEIGHBOR|BORROWED_NEIGHBOR]->(other) WHERE link._generation = $generation
  RETURN [other.id, link.weight, link:BORROWED_NEIGHBOR]
}]) AS rows
