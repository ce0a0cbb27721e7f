#include "host/can/txqueue.h"

bool txqueue_push(struct txqueue *queue, const struct can_message *message)
{
    if (queue->count == TXQUEUE_SIZE && queue->retry == 0)
        txqueue_flush(queue);
    if (queue->count == TXQUEUE_SIZE)
        return false;
    queue->messages[(queue->first + queue->count++) % TXQUEUE_SIZE] = *message;
    return true;
}

nanos txqueue_flush(struct txqueue *queue)
{
    while (queue->count > 0) {
        size_t offered = earlier(earlier(queue->count, TXQUEUE_BATCH), TXQUEUE_SIZE - queue->first);
        size_t taken = queue->transmit(queue->context, &queue->messages[queue->first], offered);
        if (taken == 0 && queue->perishable && queue->retry == TXQUEUE_RETRY_MAX) {
            txqueue_clear(queue);
            break;
        }
        if (taken == 0) {
            queue->retry = queue->retry ? earlier(2 * queue->retry, TXQUEUE_RETRY_MAX) : TXQUEUE_RETRY_MIN;
            break;
        }
        queue->retry = 0;
        queue->first = (queue->first + taken) % TXQUEUE_SIZE;
        queue->count -= taken;
    }
    return queue->retry;
}

void txqueue_clear(struct txqueue *queue)
{
    queue->count = 0;
    queue->retry = 0;
}
