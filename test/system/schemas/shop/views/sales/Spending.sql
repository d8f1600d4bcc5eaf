SELECT "userId", sum(total) AS amount FROM sales.orders GROUP BY "userId";
