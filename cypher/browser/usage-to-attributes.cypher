// From a usage, through the rules on it and on broader usages, to what they ask for
MATCH path = (:Concept {domain: 'cameras', id: 'Football'})-[:BROADER*0..]->()<-[:WHEN]-(:Rule)-[:REQUIRES|PREFERS|WARNS_OF]->()
RETURN path
