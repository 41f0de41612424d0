// How the consultations went in which each rule fired
MATCH (consultation:Consultation {domain: 'cameras'})
UNWIND consultation.rulesFired AS rule
RETURN rule, count(*) AS fired, round(avg(consultation.success), 2) AS success ORDER BY success
