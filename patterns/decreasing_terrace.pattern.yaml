{mirror_of: increasing_terrace, shape: 'a level stretch between two falls', phrases: [pause on the way down]}
