// An item, and what it links to
MATCH path = (:Item {domain: 'cameras', id: 'falkenau-vela-30'})-[]->{1,2}(:Concept)
RETURN path
