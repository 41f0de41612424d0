/**
 * For GraphQL Code Generator: `config: { scalars }`. What is to be sent back gets the type of the input that takes it,
 * which the `typescript` plugin writes into the same file.
 */
export const scalars = {
  Value: "string | number | boolean | Array<string | number | boolean>",
  ConsultationData: "ConsultationInput",
  RequirementData: "RequirementInput",
  CritiqueData: "CritiqueInput",
  ConditionData: "ConditionInput",
  RuleData: "RuleInput",
  QuestionData: "QuestionInput",
};
