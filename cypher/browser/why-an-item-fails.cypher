// Why an item fails for a usage, by those of its rules that are one bound or value
MATCH (item:Item {domain: 'cameras', id: 'falkenau-vela-30'})
MATCH (:Concept {domain: 'cameras', id: 'Diving'})-[:BROADER*0..]->()<-[:WHEN]-(rule:Rule)-[:REQUIRES]->(attribute:Attribute)
WITH rule, attribute, item[attribute.property] AS value
WHERE coalesce(rule.atLeast, rule.atMost, rule.equals) IS NOT NULL AND attribute.kind <> 'concept'
  AND NOT coalesce(value >= rule.atLeast OR value <= rule.atMost OR value = rule.equals, false)
RETURN rule.text AS rule, attribute.name AS attribute, value
