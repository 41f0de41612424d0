// The kinds of usage
MATCH path = (:Concept {domain: 'cameras', id: 'Usage'})<-[:BROADER*0..]-(:Concept)
RETURN path LIMIT 300
