// Makes the MERGE in lock-domain safe when two first loads run at once.
CREATE CONSTRAINT ontorec_domain_id IF NOT EXISTS FOR (domain:Domain) REQUIRE domain._domain IS UNIQUE
