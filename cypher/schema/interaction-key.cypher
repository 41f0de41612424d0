CREATE CONSTRAINT ontorec_interaction_key IF NOT EXISTS FOR ()-[interaction:INTERACTED]-() REQUIRE interaction._key IS UNIQUE
