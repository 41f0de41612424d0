CREATE CONSTRAINT ontorec_user_key IF NOT EXISTS FOR (user:User) REQUIRE user._key IS UNIQUE
