// The questions of "Which method?", as plain data.

export interface Recommendation {
  /** The name of a service. */
  readonly method: string;
  readonly reason: string;
}

export interface GuideQuestion {
  readonly question: string;
  /** By the words of each answer, where it leads. */
  readonly answers: Readonly<Record<string, GuideQuestion | Recommendation>>;
}

const MAKE_UP = 'Can a strength on one criterion make up for a weakness on another?';

const rankingOfNumbers: GuideQuestion = {
  question: MAKE_UP,
  answers: {
    'Yes, if it is large enough': {
      question: 'What should the winner be?',
      answers: {
        'The one with the most points, which anyone can check by hand': {
          method: 'saw',
          reason: 'It scales each criterion, multiplies by the weights and adds up, so every point can be traced.',
        },
        'The one nearest to an option that is best at everything': {
          method: 'topsis',
          reason: 'It measures how near each option is to the best values in your table, and how far from the worst.',
        },
        'A compromise, with no great weakness': {
          method: 'vikor',
          reason: 'It balances how an option does overall against its one worst shortfall.',
        },
      },
    },
    'Only in part: what counts is on which criteria an option wins': {
      method: 'promethee2',
      reason: 'It compares options two at a time. A huge lead on one criterion counts no more than a clear one.',
    },
    'No: some weaknesses cannot be forgiven': {
      method: 'electre3',
      reason: 'You can set a veto on a criterion: an option that falls that far behind another cannot be put above it.',
    },
  },
};

const ranking: GuideQuestion = {
  question: 'What do you know about the options?',
  answers: {
    'I have numbers for them, and know which criteria count most': rankingOfNumbers,
    'I have numbers, but can only say which options I prefer': {
      question: 'Many rankings may agree with your examples. Which do you want?',
      answers: {
        'One that fits them': {
          method: 'uta',
          reason: 'It learns a scoring from statements such as "a is better than b", and ranks all options by it.',
        },
        'Only what holds in all of them': {
          method: 'robustRanking',
          reason: 'It separates what follows from your statements for certain from what is merely possible.',
        },
      },
    },
    'I have opinions rather than numbers': {
      question: 'Which is easier for you to say?',
      answers: {
        'How good each option is: "poor", "good", "about 7"': {
          method: 'fuzzyTopsis',
          reason: 'It takes words and rough numbers as they are, and carries their vagueness through to the ranking.',
        },
        'Which of two options is better, and by how much': {
          method: 'ahp',
          reason: 'It asks about one pair at a time, needs no table, and tells you where your answers conflict.',
        },
      },
    },
    'Several of us judge them, and we differ': {
      question: 'What should be merged?',
      answers: {
        'Our rankings, so that we see who disagrees': {
          method: 'groupRanking',
          reason: "It ranks by each member's own weights or table, merges the rankings, and measures the agreement.",
        },
        'Our judgements, into one table that we then rank': {
          method: 'aggregateJudgements',
          reason: "It averages the members' tables, weights or comparisons into inputs for any other method.",
        },
      },
    },
  },
};

const shortlist: GuideQuestion = {
  question: 'What decides who stays?',
  answers: {
    'Limits that I can state': {
      question: 'What do the limits apply to?',
      answers: {
        'Each option by itself, such as a highest price': {
          method: 'screen',
          reason: 'It drops the options that miss a requirement, and says why. It needs no weights.',
        },
        'The chosen options together, such as a budget': {
          method: 'promethee5',
          reason: 'It finds the best set of options that stays within your limits.',
        },
      },
    },
    'How the options compare with each other': {
      question: 'Should one great weakness stop an option from beating another?',
      answers: {
        'Yes, and I can say how great for each criterion': {
          method: 'electre1v',
          reason: 'An option beats another if enough criteria agree and none vetoes. A few that cover the rest stay.',
        },
        'Yes, and small differences should not count at all': {
          method: 'electre1s',
          reason: 'It keeps a few options that cover the rest, with a veto and a margin of doubt on each criterion.',
        },
        'I would rather set one limit for all criteria': {
          method: 'electre1',
          reason: 'An option beats another if enough criteria agree and none objects too strongly.',
        },
      },
    },
  },
};

const sorting: GuideQuestion = {
  question: 'How can you describe the categories?',
  answers: {
    'By the values that an option needs to get into each': {
      question: 'Are those limits sharp?',
      answers: {
        'Yes: a value meets a limit, or it does not': {
          method: 'mrSort',
          reason: 'An option gets into a category if the criteria on which it meets the limit weigh enough.',
        },
        'No: a near miss should count for something': {
          method: 'electreTri',
          reason: 'It compares each option with the limits, allows for near misses, and lets a criterion veto.',
        },
      },
    },
    'By a typical option for each': {
      question: 'Should a very bad value on one criterion be able to keep an option out of a category?',
      answers: {
        Yes: {
          method: 'electreTriC',
          reason:
            'It puts each option in the category whose typical member it resembles most, and allows for near misses.',
        },
        No: {
          method: 'flowSort',
          reason: 'It ranks each option among the typical ones, and puts it with the one that it comes nearest to.',
        },
      },
    },
    'By examples of options that belong in each': {
      question: MAKE_UP,
      answers: {
        Yes: {
          question: 'Many rules may agree with your examples. Which do you want?',
          answers: {
            'One that fits them': {
              method: 'utadis',
              reason: 'It learns a scoring, and the score that each category needs, from your examples.',
            },
            'Every category that some such rule allows': {
              method: 'robustSorting',
              reason: 'It shows which options your examples settle, and which they leave open.',
            },
          },
        },
        'No: an option must be good enough on enough criteria': {
          method: 'mrSortInference',
          reason: 'It learns the limits of the categories, and the weights, from your examples.',
        },
      },
    },
  },
};

const weighing: GuideQuestion = {
  question: 'Where should the weights come from?',
  answers: {
    'From my own judgement': {
      question: 'How many questions will you answer?',
      answers: {
        'One for each pair of criteria': {
          method: 'ahp',
          reason: 'It asks which of two criteria matters more, and tells you where your answers conflict.',
        },
        'About two for each criterion': {
          method: 'bestWorstWeights',
          reason: 'You compare each criterion only with the most and the least important one.',
        },
        'I can only put the criteria in order': {
          method: 'rankOrderWeights',
          reason: 'It turns an order of importance into weights.',
        },
      },
    },
    'From the table alone': {
      question: 'Do some of your criteria measure much the same thing?',
      answers: {
        'Yes, or I am not sure': {
          method: 'criticWeights',
          reason: 'A criterion counts more if it sets the options apart, and less if it repeats another.',
        },
        No: {
          method: 'entropyWeights',
          reason:
            'A criterion counts more the more the options differ on it. That says nothing of what you care about.',
        },
      },
    },
  },
};

export const METHOD_GUIDE: GuideQuestion = {
  question: 'What do you want to end up with?',
  answers: {
    'The options in order, from best to worst': ranking,
    'A shortlist': shortlist,
    'Each option in a category, such as accept or reject': sorting,
    'A weight for each criterion': weighing,
  },
};
