CREATE INDEX ontorec_consultation_change IF NOT EXISTS FOR (consultation:Consultation) ON (consultation.domain, consultation._change)
