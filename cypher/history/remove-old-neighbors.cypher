// Some of those whose item has no links any more. It does nothing once yet another generation has been published.
MATCH (:History {_history: $domain, _weights: $generation})
MATCH (item:Ontorec {domain: $domain})-[link:NEIGHBOR|BORROWED_NEIGHBOR]->() WHERE link._generation <> $generation
WITH link LIMIT 20000
DELETE link
RETURN count(*) AS removed
