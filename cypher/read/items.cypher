UNWIND $keys AS key
MATCH (item:Ontorec {_key: key}) WHERE item:Item
RETURN collect(properties(item)) AS result
