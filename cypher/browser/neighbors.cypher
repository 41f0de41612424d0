// An item's neighbors: what is chosen together with it
MATCH path = (:Item {domain: 'cameras', id: 'falkenau-vela-30'})-[link:NEIGHBOR|BORROWED_NEIGHBOR]->(:Item)
RETURN path ORDER BY link.weight DESC LIMIT 10
