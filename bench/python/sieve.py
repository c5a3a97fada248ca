def count_primes(limit):
    composite = bytearray(limit)
    count = 0
    for i in range(2, limit):
        if composite[i]:
            continue
        count += 1
        for j in range(2 * i, limit, i):
            composite[j] = 1
    return count


print(count_primes(5000000))
