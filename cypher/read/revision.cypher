MATCH (domain:Domain {_domain: $domain})-[:SERVES]->(revision:Revision)
RETURN domain.sequence AS sequence, revision.id AS revision, revision.format AS format, revision.model AS model,
       revision.arms AS arms
