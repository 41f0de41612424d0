MATCH (domain:Domain) WHERE domain._domain IS NOT NULL AND domain.sequence IS NOT NULL
RETURN domain._domain AS id
