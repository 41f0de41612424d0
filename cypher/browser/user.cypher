// What the most active user did
MATCH (user:User {domain: 'cameras'})
WITH user ORDER BY COUNT { (user)-->() } DESC, user.id LIMIT 1
MATCH path = (user)-[:INTERACTED|HELD|CHOSE]->{1,2}()
RETURN path LIMIT 100
