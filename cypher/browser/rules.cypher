// The rules, and what they name
MATCH path = (:Rule {domain: 'cameras'})-->()
RETURN path LIMIT 300
