// What Norrljus Vela 300 Wild links to
MATCH path = (:Item {domain: 'cameras', id: 'norrljus-vela-300-wild'})-[]->{1,2}(:Concept)
RETURN path
