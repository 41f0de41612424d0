CREATE CONSTRAINT ontorec_gate_domain IF NOT EXISTS FOR (gate:Gate) REQUIRE gate._gate IS UNIQUE
