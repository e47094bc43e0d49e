/** A feed of 100 posts, each with its user among other members: 22 tokens a post, and 10 around them. */
export const FEED = JSON.stringify(
  {
    posts: Array.from({ length: 100 }, (_, index) => ({
      text: `Post ${index} from the café ☕`,
      tags: ['tide', 'weather'],
      user: { id: 5_000_000_000 + index, screen_name: `walker_${index}`, followers_count: index * 3, verified: false },
      seen: null,
    })),
    paging: { next: 101 },
  },
  null,
  2,
);
