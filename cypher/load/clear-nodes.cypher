// Takes away the labels and relationships that the last load gave. Those that others added stay.
UNWIND $elements AS element
MATCH (node) WHERE elementId(node) = element
REMOVE node:$([label IN labels(node) WHERE label IN $labels OR label = 'Retired'])
WITH node
MATCH (node)-[link]->(:Ontorec) WHERE type(link) IN $types
DELETE link
