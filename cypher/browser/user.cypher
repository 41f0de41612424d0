// What a user did, and their consultations
MATCH path = (:User {domain: 'cameras', id: 'u1'})-[:INTERACTED|HELD|CHOSE]->{1,2}()
RETURN path
