// Also those of a run that died. It does nothing once yet another generation has been published.
MATCH (:History {_history: $domain, _generation: $generation})
UNWIND $elements AS element
MATCH (item) WHERE elementId(item) = element
MATCH (item)-[link:NEIGHBOR|BORROWED_NEIGHBOR]->() WHERE link._generation <> $generation
DELETE link
