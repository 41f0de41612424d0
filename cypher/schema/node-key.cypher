// Every node of a knowledge base has the label Ontorec and a key made of its domain, kind and id.
CREATE CONSTRAINT ontorec_node_key IF NOT EXISTS FOR (node:Ontorec) REQUIRE node._key IS UNIQUE
