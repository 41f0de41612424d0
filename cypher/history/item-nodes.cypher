// Retired ones too.
MATCH (item:Ontorec) WHERE item._key STARTS WITH $prefix
RETURN collect([item.id, elementId(item)]) AS items
