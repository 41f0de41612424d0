CREATE CONSTRAINT ontorec_history_domain IF NOT EXISTS FOR (history:History) REQUIRE history._history IS UNIQUE
