// A few of those before $before.
MATCH (step:_Step {domain: $domain}) WHERE step.at < $before
WITH step LIMIT 20
DELETE step
RETURN count(*) AS removed
