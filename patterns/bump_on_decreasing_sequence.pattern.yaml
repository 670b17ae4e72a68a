{mirror_of: dip_on_increasing_sequence, shape: 'one rise, with two falls before it and two after it', phrases: [rebound]}
