// Why Byeolbit Dash 10 is no match for birds
WITH COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept SystemCamera'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set0
MATCH (item:`Catalog_cameras`)
WHERE item.id = 'byeolbit-dash-10'
WITH set0, item, item {.`burst`, .`inStock`, .`type`, .`zoom`} AS values
UNWIND [CASE WHEN (values.`burst` >= 8.0) THEN null ELSE 'cameras rule actionNeedsSpeed' END,
  CASE WHEN values.`inStock` IN [true] THEN null ELSE 'cameras rule onlyInStock' END,
  CASE WHEN (values.`type` IN set0 OR (values.`zoom` >= 20.0)) THEN null ELSE 'cameras rule wildlifeNeedsReach' END] AS key
MATCH (rule:Ontorec {_key: key})-[:REQUIRES]->(attribute:Attribute)
RETURN DISTINCT rule.text AS rule, attribute.name AS attribute, item[attribute.property] AS value
