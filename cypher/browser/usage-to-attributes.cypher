// The rules for birds, and what they ask for
MATCH path = (:Concept {domain: 'cameras', id: 'Birds'})-[:BROADER*0..]->()<-[:WHEN]-(:Rule)-[:REQUIRES|PREFERS|WARNS_OF|EMPHASIZES]->()
RETURN path
