MATCH (item:Ontorec {domain: $domain}) WHERE item:Item OR (item:Retired AND split(item._key, ' ')[1] = 'item')
RETURN collect([item.id, elementId(item)]) AS items
