CREATE CONSTRAINT ontorec_consultation_key IF NOT EXISTS FOR (consultation:Consultation) REQUIRE consultation._key IS UNIQUE
