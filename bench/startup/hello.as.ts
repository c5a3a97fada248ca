console.log(`Hello, world ${42}`);
