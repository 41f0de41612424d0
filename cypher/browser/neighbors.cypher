// What is chosen together with Norrljus Vela 300 Wild
MATCH path = (:Item|ProductGroup {domain: 'cameras', id: 'norrljus-vela-300-wild'})-[link:NEIGHBOR|BORROWED_NEIGHBOR]->()
RETURN path ORDER BY link.weight DESC
