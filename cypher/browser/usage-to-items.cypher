// From a usage to its items, by those of its rules that are one bound or value
MATCH (:Concept {domain: 'cameras', id: 'Football'})-[:BROADER*0..]->()<-[:WHEN]-(rule:Rule)-[:REQUIRES]->(attribute:Attribute)
WHERE coalesce(rule.atLeast, rule.atMost, rule.equals) IS NOT NULL AND attribute.kind <> 'concept'
WITH collect([attribute.property, rule]) AS tests
MATCH (item:Item {domain: 'cameras'})
WHERE all(test IN tests WHERE item[test[0]] >= test[1].atLeast OR item[test[0]] <= test[1].atMost OR item[test[0]] = test[1].equals)
RETURN item LIMIT 25
