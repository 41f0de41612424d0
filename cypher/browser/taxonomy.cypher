// The taxonomy of usages
MATCH path = (:Concept {domain: 'cameras', id: 'Usage'})<-[:BROADER*]-(:Concept)
RETURN path
