CREATE INDEX ontorec_node_domain IF NOT EXISTS FOR (node:Ontorec) ON (node.domain)
